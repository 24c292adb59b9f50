package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.model.input.BadInputException;
import tymbal.model.input.NumericTable;

class ShapeTableTest {
    private static void assertIsTheBell(NumericTable samples, int rows) {
        assertThat(samples.rows()).isEqualTo(rows);
        int w = samples.columns() - 1;
        for (int row = 0; row < rows; row++) {
            double r = Math.hypot(samples.get(row, 0), w == 2 ? samples.get(row, 1) : 0) / 50e-6;
            assertThat(samples.get(row, w)).isCloseTo(Math.pow(1 - r * r, 2), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "comsol-length-unit-lost.txt, 11",
        "comsol-surface-xyzw.txt, 81",
        "comsol-nan-outside-disc.txt, 81",
        "shape-complex.txt, 11"
    })
    void storedExports(String name, int rows) {
        Case read = Tables.withShape(Tables.STORED.resolve(name));
        assertIsTheBell(Tables.shape(read), rows);
        assertThat(read.source().warnings()).isEmpty();
    }

    @Test
    void aScanFromRimToRimIsRefused() {
        assertThatThrownBy(() -> Tables.withShape(Tables.STORED.resolve("shape-rim-to-rim.csv")))
                .hasMessageContaining("seems to run from rim to rim");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1¶25e-6 0.5625¶50e-6 0",
                "0 0 1¶25e-6 0 0.5625¶0 50e-6 0",
                "0 0 2e-6 1¶25e-6 0 2e-6 0.5625¶0 50e-6 2e-6 0",
                "x (um),y¶0,1¶25,0.5625¶50,0",
                "x (um),y (um),z (nm)¶0,0,1¶25,0,0.5625¶0,50,0",
                "Deflection (nm),Arc length (um)¶1,0¶0.5625,25¶0,50",
                "% Length unit: µm¶% r z u (nm) w (nm)¶0 2 0 1¶25 2 7 0.5625¶50 2 0 0",
                "% Length unit: µm¶% X Y Displacement field, Z component (nm)¶0 0 1¶25 0 0.5625¶0 50 0",
                "% Length unit,µm¶% x,y,z,solid.disp (nm) @ 1¶0,0,2,1¶25,0,2,0.5625¶50,0,2,0",
                "x_um,y_um,w¶0,0,1¶15,20,0.5625¶30,40,0",
                "Node Number→X Location (mm)→Y Location (mm)→Z Location (mm)→Directional Deformation (mm)¶4→0→0→0→1¶9→0.025→0→0→0.5625¶2→0→0.05→0→0",
                "NODE X_um Y_um UX UY UZ¶1 0 0 3 3 1¶2 25 0 3 3 0.5625¶3 0 50 3 3 0",
                "Source File Name:→scan.svd¶Signal:→FFT - Vib Displacement¶¶Index→X→Y→Magnitude→Phase¶→[ µm ]→[ µm ]→[ nm ]→[ ° ]¶1→0→0→1→40¶2→25→0→0.5625→40¶3→0→50→0→170",
                "r_um,Re(w),Im(w)¶0,0.6,0.8¶25,0.3375,0.45¶50,0,0",
                "X_um,Y_um,U-U1,U-U3¶0,0,7,1¶25,0,7,0.5625¶0,50,7,0",
                "Disp:0,Disp:2,Points:0,Points:1¶7,1,0,0¶7,0.5625,25e-6,0¶7,0,0,50e-6",
                "r_um,real(w),imag(w)¶0,0.6,0.8¶25,0.3375,0.45¶50,0,0",
                "# r_um w¶0 (0.6-0.8j)¶25 (0.3375-0.45j)¶50 (0+0j)",
                "r (um),theta (deg),w¶0,0,1¶25,90,0.5625¶50,200,0",
                "r_um,w(r)¶0,1¶25,0.5625¶50,0¶60,¶70,NaN"
            })
    void exportsOfManyPrograms(String rows, @TempDir Path folder) {
        assertIsTheBell(Tables.shape(Tables.withShape(Tables.write(folder, rows))), 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r_um,w¶0,1¶25,0.5i¶50,0             | out of phase
            r_um,w¶0,1¶25,NaN¶50,0              | t.csv:3: w has no value
            r_um,w¶0,1¶25,1e40¶50,0             | t.csv:3: "1e40" is out of range
            r_um,w @ 1,w @ 2¶0,1,1¶25,1,0¶50,0,0 | several columns could be w
            r_um,stress (MPa)¶0,1¶25,1¶50,0     | cannot tell which column is the deflection
            x_um,y_um,z_um¶0,0,2¶25,0,2¶0,50,2  | cannot tell which column is the deflection
            r_um,Magnitude (dB)¶0,0¶25,-5¶50,-60 | is not a deflection
            x_um,y_um,z_um,UY¶0,0,0,1¶25,0,0,0.5¶0,0,50,0 | cannot tell which column is the deflection
            r_um,abs,phase¶0,1,0¶25,1,3¶50,0,0  | add (deg) or (rad)
            """)
    void refusesToGuess(String rows, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> Tables.withShape(Tables.write(folder, rows)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aShapeOfALargerMembraneIsWarnedOf(@TempDir Path folder) {
        assertThat(Tables.withShape(Tables.write(folder, "r_um,w¶0,1¶60,0.5¶100,0"))
                        .source()
                        .warnings())
                .singleElement()
                .asString()
                .contains("moves beyond the membrane's rim");
    }

    @Test
    void aComponentThatMayLieInThePlaneIsWarnedOf(@TempDir Path folder) {
        Case read = Tables.withShape(Tables.write(folder, "r_um,u (nm)¶0,1¶25,0.5625¶50,0"));
        assertThat(read.source().warnings()).singleElement().asString().contains("may lie in the plane");
    }

    @Test
    void aCutLineIsAProfileWithAWarning(@TempDir Path folder) {
        Case read = Tables.withShape(Tables.write(folder, "x_um,y_um,w¶0,0,1¶25,0,0.5625¶50,0,0"));
        assertIsTheBell(Tables.shape(read), 3);
        assertThat(read.source().warnings()).singleElement().asString().contains("the same in every direction");
    }
}
