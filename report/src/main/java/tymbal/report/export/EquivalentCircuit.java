package tymbal.report.export;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;

/** A capacitor and resonant branches in parallel. */
record EquivalentCircuit(double capacitance, List<Branch> branches) {
    Complex admittance(double omega) {
        double real = 0;
        double imaginary = omega * capacitance;
        for (Branch branch : branches) {
            Complex y = branch.admittance(omega);
            real += y.getReal();
            imaginary += y.getImaginary();
        }
        return new Complex(real, imaginary);
    }

    EquivalentCircuit with(Branch branch) {
        List<Branch> more = new ArrayList<>(branches);
        more.add(branch);
        return new EquivalentCircuit(capacitance, more);
    }
}
