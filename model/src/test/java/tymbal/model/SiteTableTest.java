package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.model.input.BadInputException;

class SiteTableTest {
    /** Each membrane as x and y in micrometres, and its channel. */
    private static String sites(Case read) {
        return read.array().sites().stream()
                .map(site -> Math.round(site.x() * 1e6) + " " + Math.round(site.y() * 1e6) + " " + site.channel())
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            positions-y-first.csv           | -150 0 0, 150 0 1 | x from column 3 |
            positions-z-read-as-channel.csv | -120 0 0, 0 0 1, 120 0 2 | each membrane has its own |
            positions-with-radius.csv       | -120 0 0, 120 0 0 | 2 rows | "radius (um)" is not used
            positions-numbered-from-one.csv | -120 0 0, 0 0 1, 120 0 2 | element 1 is ch0 |
            positions-with-text.csv         | -150 0 0, 0 20 1, 151 -40 1, 0 200 2 | 4 rows | "cell" is not used
            positions-named-channels.csv    | -150 0 0, 0 20 1, 151 -40 1, 0 200 2 | "CH2" is ch2 |
            positions.xlsx                  | 0 0 0 | 1 row |
            """)
    void storedExports(String name, String sites, String told, String warning) {
        Case read = Tables.withPositions(Tables.STORED.resolve(name));
        assertThat(sites(read)).isEqualTo(sites);
        assertThat(read.source().readings()).singleElement().asString().contains(told);
        if (warning == null) {
            assertThat(read.source().warnings()).isEmpty();
        } else {
            assertThat(read.source().warnings()).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-150e-6 20e-6 0¶150e-6 0 1",
                "-150e-6,20e-6¶150e-6,0",
                "vertical (um),horizontal (um)¶20,-150¶0,150",
                "Units used: mm¶x,y¶-0.15,0.02¶0.15,0",
                "Coordinates: mm¶x,y¶-0.15,0.02¶0.15,0",
                "Center Y (micron),Center X (micron)¶20,-150¶0,150",
                "pos_y_um,pos_x_um,ch¶20,-150,1¶0,150,2",
                "CenterY [mm];CenterX [mm]¶0,02;-0,15¶0;0,15",
                "channel Y position (um) X position (um)¶0 20 -150¶1 0 150",
                "Units: um¶Element No Center Y Center X¶1 20 -150¶2 0 150",
                "# all dimensions in microns¶x,y¶-150,20¶150,0",
                "Units,mm¶Pitch (um),300¶x,y¶-0.15,0.02¶0.15,0",
                "x,y,channel¶um,um,-¶-150,20,0¶150,0,1",
                "x (um),y (um),channel¶across,along,wire¶-150,20,0¶150,0,1",
                "Designator,Mid X,Mid Y,Layer,Rotation¶U1,-0.15mm,0.02mm,T,0¶U2,0.15mm,0mm,T,0",
                ",x_um,y_um¶7,-150,20¶3,150,0",
                "#,x_um,y_um,z_um¶1,-150,20,5¶2,150,0,5",
                "py_um,px_um¶20,-150¶0,150",
                "yoffset (um),xoffset (um)¶20,-150¶0,150",
                "x,y,unit¶-150,20,um¶150,0,um",
                "x_um,y_um,active¶-150,20,1¶150,0,0",
                "x_um,y_um,number of cells¶-150,20,1¶150,0,1",
                "# PMUT array, pitch 300 um¶x,y¶-150e-6,20e-6¶150e-6,0",
                "\"y¶(um)\",\"x¶(um)\"¶20,-150¶0,150",
                "note,x_um,y_um¶\"two¶lines\",-150,20¶one,150,0",
                "Xum,Yum,net¶-150,20,TX2¶150,0,TX10",
                "x (um),y (um),row¶-150,20,0¶150,0,1",
                "x (um),y (um),weight¶-150,20,0¶150,0,0",
                "id,x (um),y (um)¶10,-150,20¶20,150,0",
                "id,x (um),y (um),channel¶2,-150,20,0¶1,150,0,1",
                "| x (um) | y (um) |¶|---|---|¶| -150 | 20 |¶| 150 | 0 |",
                "x (um),y (um),note¶-150,20,¶150,0,\"edge, right\"¶end of list"
            })
    void headingsDecide(String rows, @TempDir Path folder) {
        assertThat(sites(Tables.withPositions(Tables.write(folder, rows)))).isEqualTo("-150 20 0, 150 0 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x_um,y_um,z_um¶-150,0,0¶150,0,9       | t.csv:3: z is 9 um here
            x_um,radius_um¶-150,50¶150,50         | cannot tell which column is y
            x1_um,x2_um,y_um¶-150,0,0¶150,9,0     | several columns could be x
            x_mil,y_mil¶0,0                       | unknown unit "mil"
            x_in,y_in¶0,0                         | unknown unit "in"
            Units: furlongs¶x,y¶0,0               | unknown unit "furlongs"
            x_um,y_um,channel¶-150,0,A¶150,0,     | t.csv:3: column 3 "channel" has no value
            x_um,y_um,channel¶-150,0,0¶150,0,2    | channel 1 has no membrane
            Database unit: 0.001 um¶x,y¶0,0      | unknown unit "0.001 um"
            0,0,0,0                               | cannot tell which column is x, y
            """)
    void refusesToGuess(String rows, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> Tables.withPositions(Tables.write(folder, rows)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRowWhoseNameMakesItACommentIsWarnedOf(@TempDir Path folder) {
        Case read = Tables.withPositions(Tables.write(folder, "id,x_um,y_um¶*A,-150,20¶B,150,0"));
        assertThat(read.source().warnings()).singleElement().asString().contains("line 2 is not read");
    }

    @Test
    void aDamagedWorkbookIsRefused(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Tables.STORED.resolve("positions.xlsx"));
        Path half = Files.write(folder.resolve("half.xlsx"), Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> Tables.withPositions(half)).hasMessageContaining("damaged");
    }
}
