package tymbal.elements.hex;

import java.util.List;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.brick.GllNumbering;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.brick.Neighbourhood;
import tymbal.mesh.hex.brick.Neighbourhood.Member;
import tymbal.model.Medium;

/** Sums over the elements around each node of a brick, those of its neighbours included. */
record Assembly(Neighbourhood around, int brick, List<Term> terms) {
    record Term(Member member, Element element) {
        Medium medium() {
            return member.mesh().volume(member.element()).medium();
        }

        void add(int node, double value, double[] sums) {
            if (member.nodes()[node] != GllNumbering.ABSENT) {
                sums[member.nodes()[node]] += value;
            }
        }
    }

    static Assembly of(HexBricks bricks, int brick) {
        Neighbourhood around = new Neighbourhood(bricks, brick);
        return new Assembly(
                around,
                brick,
                around.members().stream()
                        .map(member -> new Term(member, Element.of(member.mesh(), member.element())))
                        .toList());
    }

    /** The brick's own elements. */
    List<Term> own() {
        return terms.stream().filter(term -> term.member().brick() == brick).toList();
    }

    double[] mass() {
        return mass(terms);
    }

    /** From the elements of one medium. */
    double[] mass(Medium medium) {
        return mass(terms.stream().filter(term -> term.medium().equals(medium)).toList());
    }

    /** D = ∫ φ / (ρc) over the absorbing faces. */
    double[] absorption() {
        double[] sums = new double[around.numbering().nodeCount()];
        for (Term term : terms) {
            double admittance =
                    Math.sqrt(term.element().compliance() * term.element().mobility());
            for (int side = 0; side < 6; side++) {
                if (term.member().mesh().faceKind(6 * term.member().element() + side) == FaceKind.ABSORBING) {
                    Facet facet = new Facet(term.element().geometry(), side);
                    for (int place = 0; place < facet.size(); place++) {
                        term.add(facet.node(place), facet.area(place) * admittance, sums);
                    }
                }
            }
        }
        return sums;
    }

    double[] mass(List<Term> counted) {
        double[] mass = new double[around.numbering().nodeCount()];
        for (Term term : counted) {
            for (int node = 0; node < term.element().geometry().nodes(); node++) {
                term.add(node, term.element().mass(node), mass);
            }
        }
        return mass;
    }
}
