package tymbal.elements.hex;

import java.util.ArrayList;
import java.util.List;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.brick.GllNumbering;
import tymbal.mesh.hex.brick.Neighbourhood;
import tymbal.mesh.hex.brick.Neighbourhood.Member;
import tymbal.model.Medium;

/** Sums over the elements around each node of a brick, those of its neighbours included. */
final class Assembly {
    private final Neighbourhood around;
    private final List<Term> terms = new ArrayList<>();
    private final List<Term> own = new ArrayList<>();
    private final List<Element> elements;

    private record Term(Member member, Element element) {
        Medium medium() {
            return member.mesh().volume(member.element()).medium();
        }

        void add(int node, double value, double[] sums) {
            if (member.nodes()[node] != GllNumbering.ABSENT) {
                sums[member.nodes()[node]] += value;
            }
        }
    }

    Assembly(Neighbourhood around, int brick) {
        this.around = around;
        for (Member member : around.members()) {
            Term term = new Term(member, Element.of(member.mesh(), member.element()));
            terms.add(term);
            if (member.brick() == brick) {
                own.add(term);
            }
        }
        elements = own.stream().map(Term::element).toList();
    }

    HexMesh mesh() {
        return around.mesh();
    }

    GllNumbering numbering() {
        return around.numbering();
    }

    /** The brick's own. */
    List<Element> elements() {
        return elements;
    }

    /** From the brick's own elements. */
    double[] ownMass() {
        return massOf(own);
    }

    double[] mass() {
        return massOf(terms);
    }

    /** From the elements of one medium. */
    double[] mass(Medium medium) {
        return massOf(
                terms.stream().filter(term -> term.medium().equals(medium)).toList());
    }

    /** D = ∫ φ / (ρc) over the absorbing faces. */
    double[] absorption() {
        double[] sums = new double[numbering().nodeCount()];
        for (Term term : terms) {
            Element.Fill fill = term.element().fill();
            for (int side = 0; side < 6; side++) {
                if (term.member().mesh().faceKind(6 * term.member().element() + side) == FaceKind.ABSORBING) {
                    Facet facet = new Facet(term.element().geometry(), side);
                    for (int place = 0; place < facet.size(); place++) {
                        term.add(
                                facet.node(place),
                                facet.area(place) * Math.sqrt(fill.compliance() * fill.mobility()),
                                sums);
                    }
                }
            }
        }
        return sums;
    }

    private double[] massOf(List<Term> counted) {
        double[] mass = new double[numbering().nodeCount()];
        for (Term term : counted) {
            for (int node = 0; node < term.element().geometry().nodes(); node++) {
                term.add(node, term.element().mass(node), mass);
            }
        }
        return mass;
    }
}
