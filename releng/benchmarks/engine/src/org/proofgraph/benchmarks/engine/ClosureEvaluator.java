package org.proofgraph.benchmarks.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;

/** What graph reduction is measured against: evaluation by need with closures, and read-back under binders. */
final class ClosureEvaluator {
    private ClosureEvaluator() {}

    /** A term with de Bruijn indices. */
    sealed interface Code {}

    record Index(int index) implements Code {}

    record Abstraction(Code body) implements Code {}

    record Call(Code function, Code argument) implements Code {}

    private sealed interface Value {}

    private record Closure(Code body, Environment environment) implements Value {}

    private record Free(int level) implements Value {}

    private record Stuck(Value function, Thunk argument) implements Value {}

    private record Environment(Thunk first, Environment rest) {}

    private static final class Thunk {
        private Code code;
        private Environment environment;
        private Value value;

        Thunk(Code code, Environment environment, Value value) {
            this.code = code;
            this.environment = environment;
            this.value = value;
        }

        Value force() {
            if (value == null) {
                value = evaluate(code, environment);
                code = null;
                environment = null;
            }
            return value;
        }
    }

    /** @param term closed, with only λ, application and let */
    static Code compile(Term term, List<Variable> scope) {
        if (term instanceof Term.Apply apply) {
            return new Call(compile(apply.function(), scope), compile(apply.argument(), scope));
        } else if (term instanceof Term.Lambda lambda) {
            return new Abstraction(compile(
                    lambda.body(),
                    Stream.concat(Stream.of(lambda.variable()), scope.stream()).toList()));
        } else if (term instanceof Term.Let let) {
            return compile(
                    new Term.Apply(new Term.Lambda(let.variable(), Optional.empty(), let.body()), let.value()), scope);
        }
        return new Index(scope.indexOf(((Term.Use) term).variable()));
    }

    static Code normalise(Code code) {
        return readBack(evaluate(code, null), 0);
    }

    private static Value evaluate(Code start, Environment outer) {
        Code code = start;
        Environment environment = outer;
        while (code instanceof Call call) {
            Value function = evaluate(call.function(), environment);
            Thunk argument = call.argument() instanceof Index index
                    ? lookUp(index, environment)
                    : new Thunk(call.argument(), environment, null);
            if (!(function instanceof Closure closure)) {
                return new Stuck(function, argument);
            }
            code = closure.body();
            environment = new Environment(argument, closure.environment());
        }
        return code instanceof Abstraction abstraction
                ? new Closure(abstraction.body(), environment)
                : lookUp((Index) code, environment).force();
    }

    private static Thunk lookUp(Index variable, Environment environment) {
        Environment entry = environment;
        for (int i = 0; i < variable.index(); i++) {
            entry = entry.rest();
        }
        return entry.first();
    }

    /** It loops on last arguments. Recursing five million deep would spend its time in the garbage collector. */
    private static Code readBack(Value value, int depth) {
        if (value instanceof Closure closure) {
            Thunk fresh = new Thunk(null, null, new Free(depth));
            return new Abstraction(
                    readBack(evaluate(closure.body(), new Environment(fresh, closure.environment())), depth + 1));
        } else if (value instanceof Free free) {
            return new Index(depth - free.level() - 1);
        }
        List<Code> functions = new ArrayList<>();
        Value last = value;
        while (last instanceof Stuck stuck) {
            functions.add(readBack(stuck.function(), depth));
            last = stuck.argument().force();
        }
        Code code = readBack(last, depth);
        for (int i = functions.size() - 1; i >= 0; i--) {
            code = new Call(functions.get(i), code);
        }
        return code;
    }
}
