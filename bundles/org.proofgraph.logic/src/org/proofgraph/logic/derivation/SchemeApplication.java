package org.proofgraph.logic.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proofgraph.kernel.TypedKind;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Instance;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.rules.Ports;

/** Works out what a logical rule concludes from the premises of one line, by the scheme of its kind. */
final class SchemeApplication {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");

    private final TypedKind kind;
    private final List<Premise> wanted;
    private final Instance instance = new Instance();
    private final List<Formula> hypotheses = new ArrayList<>();

    private SchemeApplication(TypedKind kind) {
        this.kind = kind;
        this.wanted = Premise.of(kind);
    }

    /**
     * @param goal supplies the parts of the conclusion that the premises leave open
     * @throws BadStepException if the premises do not fit
     */
    static Sequent conclude(TypedKind kind, List<Sequent> premises, Formula goal) {
        SchemeApplication application = new SchemeApplication(kind);
        for (int i = 0; i < premises.size(); i++) {
            application.take(i, premises.get(i));
        }
        Formula conclusion = kind.schemeAt(Ports.RESULT).orElse(Line.UNKNOWN);
        Instance rest = new Instance();
        rest.matches(conclusion, goal);
        return new Sequent(application.hypotheses, application.filled(conclusion, rest));
    }

    private void take(int index, Sequent premise) {
        List<Formula> own = premise.hypotheses();
        Optional<Formula> assumed = wanted.get(index).assumed();
        if (assumed.isPresent() && (own.isEmpty() || !instance.matches(assumed.get(), own.get(own.size() - 1)))) {
            throw new BadStepException(kind + " expects "
                    + (wanted.get(index).isBranch()
                            ? "the last hypothesis of " + its(index) + " to be " + filled(assumed.get(), instance)
                            : "a premise with a hypothesis to discharge")
                    + ", found " + premise);
        }
        Formula concluded = wanted.get(index).concluded();
        if (!instance.matches(concluded, premise.conclusion())) {
            throw new BadStepException(kind + " expects " + its(index) + " to conclude " + describe(index, premise)
                    + ", found " + premise.conclusion());
        }
        hypotheses.addAll(assumed.isPresent() ? own.subList(0, own.size() - 1) : own);
    }

    private String describe(int index, Sequent found) {
        Formula scheme = wanted.get(index).concluded();
        if (scheme instanceof Formula.Compound compound
                && !found.conclusion().has(compound.connective())
                && scheme.parts().stream()
                        .allMatch(part -> part instanceof Formula.Atom atom
                                && instance.valueOf(atom).isEmpty())) {
            return compound.connective().noun();
        }
        int first = wanted.stream().map(Premise::concluded).toList().indexOf(scheme);
        return filled(scheme, instance) + (first < index ? ", as the " + ordinal(first) + " does" : "");
    }

    private String its(int index) {
        return wanted.size() == 1 ? "its premise" : "its " + ordinal(index) + " premise";
    }

    private static String ordinal(int index) {
        return index < ORDINALS.size() ? ORDINALS.get(index) : "number " + (index + 1);
    }

    private Formula filled(Formula scheme, Instance otherwise) {
        if (scheme instanceof Formula.Compound compound) {
            return new Formula.Compound(
                    compound.connective(),
                    scheme.parts().stream().map(part -> filled(part, otherwise)).toList());
        }
        Formula.Atom atom = (Formula.Atom) scheme;
        return instance.valueOf(atom).or(() -> otherwise.valueOf(atom)).orElse(Line.UNKNOWN);
    }
}
