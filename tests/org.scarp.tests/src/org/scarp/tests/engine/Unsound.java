package org.scarp.tests.engine;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Result;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Methods with the faults that the engine must contain and the test kit must find. */
public final class Unsound {
    private Unsound() {}

    /** Doubles a length, and has no fault. */
    public static class Twice extends Samples.Base {
        static final Parameter<Double> LENGTH = Parameter.number("h", Text.of("h"), Unit.METRE, Range.atLeast(0));

        @Override
        public Text summary() {
            return Text.of("2 h");
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LENGTH);
        }

        @Override
        public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
            result.value("l", "l", label(), answer(arguments.get(LENGTH), progress));
        }

        Text label() {
            return Text.of("l");
        }

        Amount answer(double length, Progress progress) {
            return new Amount(2 * length, Unit.METRE);
        }
    }

    /** Never reports. It heeds an interrupt only so that it leaves the other tests their cores. */
    public static final class Hangs extends Twice {
        @Override
        Amount answer(double length, Progress progress) {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return super.answer(length, progress);
        }
    }

    /** Reports for ever. */
    public static final class Endless extends Twice {
        @Override
        Amount answer(double length, Progress progress) {
            while (true) {
                progress.report(0.5);
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    /** Asks for more memory than there can be. */
    public static final class Greedy extends Twice {
        @Override
        Amount answer(double length, Progress progress) {
            return new Amount(new long[Integer.MAX_VALUE].length, Unit.METRE);
        }
    }

    /** Its label throws when it is shown. */
    public static final class Mute extends Twice {
        @Override
        Text label() {
            return locale -> {
                throw new IllegalStateException("no words");
            };
        }
    }

    /** Divides by zero at the end of its range. */
    public static final class Inverse extends Twice {
        @Override
        Amount answer(double length, Progress progress) {
            return new Amount(1 / length, Unit.PER_METRE);
        }
    }

    /** Keeps state. */
    public static final class Counts extends Twice {
        private final AtomicInteger calls = new AtomicInteger();

        @Override
        Amount answer(double length, Progress progress) {
            return new Amount(calls.incrementAndGet(), Unit.METRE);
        }
    }

    /** Changes the unit of its answer. */
    public static final class Fickle extends Twice {
        @Override
        Amount answer(double length, Progress progress) {
            return new Amount(length, length < 1 ? Unit.MILLIMETRE : Unit.METRE);
        }
    }

    /** Speaks English only. */
    public static final class English extends Twice {
        @Override
        Text label() {
            return Text.of("Length");
        }
    }

    /** Its default is outside its range. */
    public static final class Outside extends Twice {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(LENGTH.withDefault(-1.0));
        }
    }

    /** Finds slopes safer if they face one way. */
    public static final class Lopsided implements SliceMethod {
        @Override
        public Text summary() {
            return Text.of("K");
        }

        @Override
        public Provenance provenance() {
            return new Twice().provenance();
        }

        @Override
        public SliceSolver solver(Arguments arguments) {
            SliceSolver sound = SliceSolvers.simplified();
            return new SliceSolver() {
                @Override
                public void solve(SlicedMass mass, Answer answer) {
                    sound.solve(mass, answer);
                    answer.accept(1.5 + 0.01 * mass.direction());
                }

                @Override
                public SliceForces forces(SlicedMass mass) {
                    return sound.forces(mass);
                }
            };
        }
    }
}
