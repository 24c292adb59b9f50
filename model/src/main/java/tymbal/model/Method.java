package tymbal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The ways to solve a case, and what each cannot do. */
public enum Method {
    ELEMENTS("elements"),
    MESH_FREE("mesh-free");

    static final String KEY = "solver.method";

    /** A key of the case that a method cannot follow, with what it stands for. */
    public record Hindrance(String key, String what) {
        @Override
        public String toString() {
            return what + " (" + key + ")";
        }
    }

    private final String label;

    Method(String label) {
        this.label = label;
    }

    /** As the case file spells it. */
    public String label() {
        return label;
    }

    public Method other() {
        return this == ELEMENTS ? MESH_FREE : ELEMENTS;
    }

    /** The one that the case names; else the elements, unless only the other can solve it. Refuses what cannot be solved so. */
    public static Method of(Case theCase) {
        Method wanted = theCase.method().orElse(ELEMENTS);
        Optional<Hindrance> own = wanted.hindrance(theCase);
        if (own.isEmpty()) {
            return wanted;
        }
        Optional<Hindrance> others = wanted.other().hindrance(theCase);
        if (others.isPresent()) {
            throw theCase.source()
                    .error(
                            own.get().key(),
                            "no solver can do this case: " + wanted.cannot(own.get()) + ", and "
                                    + wanted.other().cannot(others.get()),
                            "change " + own.get().key() + " or " + others.get().key());
        }
        if (theCase.method().isPresent()) {
            throw theCase.source()
                    .error(
                            KEY,
                            wanted.cannot(own.get()),
                            "set it to \"" + wanted.other().label + "\", or change "
                                    + own.get().key());
        }
        return wanted.other();
    }

    private String cannot(Hindrance hindrance) {
        return "\"" + label + "\" cannot have " + hindrance;
    }

    public Optional<Hindrance> hindrance(Case theCase) {
        return this == ELEMENTS ? ofElements(theCase) : ofMeshFree(theCase);
    }

    private static Optional<Hindrance> ofElements(Case theCase) {
        Optional<String> projected =
                first("probe", theCase.probes(), Probe::projected).map(key -> key + ".projected");
        boolean sources =
                theCase.planeWave().isPresent() || !theCase.pointSources().isEmpty();
        return first("medium", theCase.media(), Medium::isSolid)
                .map(key -> new Hindrance(key + ".shear_speed", "a solid layer"))
                .or(() -> projected
                        .filter(_ -> sources)
                        .map(key -> new Hindrance(key, "a projection beside other sources than the membranes")));
    }

    private static Optional<Hindrance> ofMeshFree(Case theCase) {
        return theCase.mesh()
                .file()
                .map(_ -> new Hindrance("mesh.file", "a mesh file"))
                .or(() ->
                        first("obstacle", theCase.obstacles(), _ -> true).map(key -> new Hindrance(key, "an obstacle")))
                .or(() -> Optional.of(new Hindrance("domain.sides", "rigid sides"))
                        .filter(_ -> theCase.domain().sides() == Domain.Boundary.RIGID));
    }

    private static <T> Optional<String> first(String list, List<T> entries, Predicate<T> test) {
        return IntStream.range(0, entries.size())
                .filter(n -> test.test(entries.get(n)))
                .mapToObj(n -> list + "[" + n + "]")
                .findFirst();
    }
}
