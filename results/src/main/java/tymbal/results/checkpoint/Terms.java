package tymbal.results.checkpoint;

import java.lang.foreign.Arena;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.Content;
import tymbal.simd.state.Region;
import tymbal.simd.state.State;

/**
 * Stores sums over the ranks as arrays with a row for each term. Few ranks keep a term each, so that as many go on to
 * the same bits; many keep only the total.
 */
final class Terms {
    private static final int MOST = 8;

    private Terms() {}

    static int count(int ranks) {
        return ranks <= MOST ? ranks : 1;
    }

    /** Collective. */
    static void addToSave(State state, Communicator ranks, Arena arena) {
        state.sums().forEach((name, own) -> {
            Field term = own;
            if (count(ranks.size()) < ranks.size()) {
                term = new Field(arena.allocate(own.segment().byteSize(), Long.BYTES), own.precision());
                ranks.reduceToRoot(term.segment().copyFrom(own.segment()), Reduction.SUM);
            }
            if (ranks.rank() < count(ranks.size())) {
                add(state, name, ranks.rank(), term);
            }
        });
    }

    static void addToRestore(State state, int terms, Communicator ranks) {
        state.sums().forEach((name, own) -> {
            own.segment().fill((byte) 0);
            for (int term = ranks.rank(); term < terms; term += ranks.size()) {
                add(state, name, term, own);
            }
        });
    }

    private static void add(State state, String name, int term, Field field) {
        for (Region portion : Region.whole(field.size()).portions()) {
            state.add(name, portion.at(term), new Term(field.slice(portion.start(0), portion.size())));
        }
    }

    private record Term(Field field) implements Content {
        @Override
        public Precision precision() {
            return field.precision();
        }

        @Override
        public void copyTo(Field dense) {
            dense.segment().copyFrom(field.segment());
        }

        @Override
        public void copyFrom(Field dense) {
            for (long n = 0; n < field.size(); n++) {
                field.add(n, dense.get(n));
            }
        }
    }
}
