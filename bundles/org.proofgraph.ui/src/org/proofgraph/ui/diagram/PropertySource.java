package org.proofgraph.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.proofgraph.diagram.gesture.InteractionContext;
import org.proofgraph.diagram.gesture.SelectionProperty;

/** Shows the properties of the selection in the Properties view. Setting one is an edit like any other. */
record PropertySource(List<SelectionProperty> properties, InteractionContext context) implements IPropertySource {

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return properties.stream()
                .map(property -> {
                    PropertyDescriptor descriptor = property.setter().isPresent()
                            ? new TextPropertyDescriptor(property.name(), property.name())
                            : new PropertyDescriptor(property.name(), property.name());
                    descriptor.setCategory(property.setter().isPresent() ? "Editable" : "Inferred");
                    return descriptor;
                })
                .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object id) {
        return find(id).map(SelectionProperty::value).orElse("");
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        find(id).flatMap(SelectionProperty::setter)
                .ifPresent(setter -> context.attempt(() -> context.perform(setter.edit(String.valueOf(value)))));
    }

    @Override
    public Object getEditableValue() {
        return "";
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // No property has a default.
    }

    private Optional<SelectionProperty> find(Object id) {
        return properties.stream()
                .filter(property -> property.name().equals(id))
                .findFirst();
    }
}
