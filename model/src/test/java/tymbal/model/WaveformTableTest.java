package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.input.BadInputException;

class WaveformTableTest {
    private static String[] overrides(String keys) {
        return keys == null ? new String[0] : keys.split("&");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            comsol-table-millivolts.txt    | 0.5 | 1   | in mV |
            heading-in-millivolts.csv      | 0.5 | 1   | 81 rows |
            scope-pretrigger.csv           | 0.5 | 1   | at -200 ns, is time 0 |
            scope-settings-beside-data.csv | 0.5 | 1   | in V, |
            scope-index-and-increment.csv  | 0.5 | 1   | 12.5 ns apart |
            scope-two-channels.csv         | 0.5 | 1   | column 2 "CH1" | drive.column=ch1
            scope-two-channels.csv         | 0.5 | 1   | column 2 "CH1" | drive.column=2
            one-column-samples.txt         | 0.5 | 1   | 12.5 ns apart | drive.sample_interval=12.5 ns
            spice-trace.txt                | 2   | 0.8 | V(out) |
            spice-pwl.txt                  | 2   | 0.8 | 0 s to 800 ns |
            """)
    void storedExports(String name, double volts, double microseconds, String told, String keys) {
        Case read = Tables.withWaveform(Tables.STORED.resolve(name), overrides(keys));
        // The 0.5 V is that of an envelope, whose top falls between two crests of the carrier.
        assertThat(Tables.signal(read).amplitude()).isBetween(0.85 * volts, volts);
        assertThat(Tables.signal(read).duration()).isCloseTo(microseconds * 1e-6, within(1e-18));
        assertThat(read.source().readings()).singleElement().asString().contains(told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample-out-of-range.csv | csv:32: "9.9e+37" is out of range | exponent
            scope-two-channels.csv  | column 2 "CH1", column 3 "CH2"    | drive.column
            one-column-samples.txt  | no column of times                | drive.sample_interval
            """)
    void storedExportsThatAreRefused(String name, String problem, String fix) {
        assertThatThrownBy(() -> Tables.withWaveform(Tables.STORED.resolve(name)))
                .hasMessageContainingAll(problem, fix);
    }

    /** Each is 0, 0.5 and −0.25 V at 0, 100 and 200 ns. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Model,DPO4104¶Horizontal Units,S¶Sample Interval,1e-07¶Vertical Units,V¶Vertical Scale,0.2¶Label,¶TIME,CH1¶-1e-7,0¶0,0.5¶1e-7,-0.25 |
            "Record Length",3,"Points",0,0¶"Sample Interval",1e-7,s,1e-7,0.5¶"","",,2e-7,-0.25 |
            Vertical Units,mV,,0,0,¶Horizontal Units,ns,,100,500,¶,,,200,-250, |
            X,CH1,CH2,Start,Increment,¶Sequence,Volt,Volt,-6e-7,1e-7¶0,1,0,¶1,1,0.5,¶2,1,-0.25, | drive.column=CH2
            X,CH1,¶Second,Volt,¶0,0,¶1e-7,0.5,¶2e-7,-0.25, |
            CH1V,t0 =-6e-7, tInc = 1e-7,¶0,,¶5e-1,,¶-2.5e-1,, |
            Y_Unit_Label→mV→¶Delta_X→1e-7→¶X_Value→Voltage¶0→0¶1e-7→500¶2e-7→-250 |
            Signal: mV¶¶t,v1¶0,0¶1e-7,500¶2e-7,-250 |
            x-axis,1¶second,Volt¶-2e-7,¶-1e-7,0¶0,0.5¶1e-7,-0.25¶2e-7, |
            Vertical Scale,0.2,¶Mode,Detail,¶Waveform Data,¶0,0,¶1e-7,0.5,¶2e-7,-0.25, |
            Vertical Scale,0.2,¶Sampling Period,1e-7,¶Waveform Data,¶0,¶62,¶-31, | drive.amplitude=0.5 V
            Time [ns],V(Port1) [mV] - R='50ohm'¶0,0¶100,500¶200,-250 |
            /out X,/out Y¶0,0¶1e-7,0.5¶2e-7,-0.25 |
            Time→Time Signal¶[ s ]→[ mV ]¶0→0¶1e-7→500¶2e-7→-250 |
            Time interval :,0.1uS¶index,CH1_Voltage(mV)¶1,0¶2,500¶3,-250 |
            Time(s),CH1V¶0,0¶1e-7,0.5¶2e-7,-0.25 |
            x-axis,1,2¶second,Volt,Volt¶-100.0E-09,+1.0E+00,+0.0E+00¶+0.0E+00,+1.0E+00,+500E-03¶+100.0E-09,+1.0E+00,-250E-03 | drive.column=3
            LECROYWR104Xi,12345,Waveform¶Segments,1,SegmentSize,3¶Segment,TrigTime,TimeSinceSegment1¶#1,01-Jan-2024 10:00:00,0¶Time,Ampl¶0,0¶1e-7,0.5¶2e-7,-0.25 |
            Record Length,Analog:3¶Sample Interval,CH1:1e-7¶Vertical Units,CH1:V,,¶Horizontal Units,s¶Model Number,SDS1104¶Source,CH1¶Second,Value¶0,0¶1e-7,0.5¶2e-7,-0.25 |
            Source,CH1¶Second,Volt¶0,0¶1e-7,0.5¶2e-7,-0.25 |
            Zeit;Kanal A¶(us);(mV)¶¶-0,1;0¶0,0;500,0¶0,1;-250,0 |
            time→V(n001,n002)→I(R1)¶0→0→1¶1e-7→0.5→2¶2e-7→-0.25→3 |
            Transient Analysis¶------¶Index   time   v(1)¶------¶0→0→0→¶1→1e-7→0.5→¶Index   time   v(1)¶------¶2→2e-7→-0.25→ |
            time v(a) time v(b)¶0 1 0 0¶1e-7 1 1e-7 0.5¶2e-7 1 2e-7 -0.25 | drive.column=v(b)
            * source¶0 0¶100n 500m¶0.2u -250m |
            0 ns 0 mV¶100 ns 500 mV¶200 ns -0.25 V |
            ,time_us,drive_voltage_mV¶0,0,0¶1,0.1,500¶2,0.2,-250 |
            ,0,1¶0,0,0¶1,1e-7,0.5¶2,2e-7,-0.25 |
            time_ns volts¶0 0 0¶1 100 0.5¶2 200 -0.25 |
            ` # time in us, voltage in mV¶0 0¶0.1 500¶0.2 -250` |
            ` # Time (ns) Terminal voltage (mV)¶0 0¶100 500¶200 -250` |
            ` # time [ns] signal [millivolts]¶0,0¶100,500¶200,-250` |
            ` # times are in ns and values are in mV¶0 0¶100 500¶200 -250` |
            Voltage versus time¶0 0¶1e-7 0.5¶2e-7 -0.25 |
            Voltage trace¶0 0¶1e-7 0.5¶2e-7 -0.25 |
            Voltage / mV;Current / mA;Time / µsec¶0;1;0¶500;2;0,1¶-250;3;0,2 |
            TIME_NS,VOLTAGE_V¶0,0¶100,0.5¶200,-0.25 |
            Time_ns_,Voltage_mV_¶0,0¶100,500¶200,-250 |
            timeNs,ch1_mv_avg¶0,0¶100,500¶200,-250 |
            t,V(mV)¶0,0¶1e-7,500¶2e-7,-250 |
            Steps→Time [s]→Voltage [mV]¶1→0→0¶1→1e-7→500¶1→2e-7→-250 |
            Sample rate: 10 MS/s¶Unit: mV¶0¶500¶-250 |
            Points,Interval (ns)¶3,100¶¶Sample,Volts¶1,0¶2,0.5¶3,-0.25 |
            Spannung (V)¶0,00¶0,50¶-0,25 | drive.sample_interval=100 ns
            1 0¶2 0.5¶3 -0.25 | drive.sample_interval=100 ns
            Vertical Units,V,mV¶TIME,CH1,CH2¶-1e-7,1,0¶0,2,500¶1e-7,3,-250 | drive.column=CH2
            Vertical Units,V,,Vertical Units,mV¶TIME,CH1,,TIME,CH2¶0,1,,0,0¶1e-7,1,,1e-7,500¶2e-7,1,,2e-7,-250 | drive.column=CH2
            CH1 Unit,mV¶CH2 Unit,V¶t,CH1,CH2¶0,0,1¶1e-7,500,1¶2e-7,-250,1 | drive.column=CH1
            Unit (CH1): mV¶t,CH1¶0,0¶1e-7,500¶2e-7,-250 |
            Unit of voltage: mV¶t,V¶0,0¶1e-7,500¶2e-7,-250 |
            Time unit = ns, Voltage unit = mV¶t,v¶0,0¶100,500¶200,-250 |
            t,v¶0,0¶1e-7,500¶2e-7,-250¶# voltage in mV |
            t,unit,v,unit¶0,ns,0,mV¶100,ns,500,mV¶200,ns,-250,mV |
            0,s,0,mV¶1e-7,s,500,mV¶2e-7,s,-250,mV |
            t,v,,Units,mV¶0,0,,,¶1e-7,500,,,¶2e-7,-250,,, |
            t,v,Setting,Value¶0,0,Vertical Units,mV¶1e-7,500,,¶2e-7,-250,, |
            Time,average(A)¶(us),(mV)¶¶0,0¶0.1,500¶0.2,-250 |
            % Time (ns) Electric potential (mV), Boundary Probe 1¶0 0¶100 500¶200 -250 |
            TimeNanoseconds,OutputMillivolts¶0,0¶100,500¶200,-250 |
            time_ns,voltage (mV peak)¶0,0¶100,500¶200,-250 |
            time_ns,CH1 (voltage in mV)¶0,0¶100,500¶200,-250 |
            time (samples),voltage¶0,0¶1,0.5¶2,-0.25 | drive.sample_interval=100 ns
            Burst, amplitude 500 mV¶0,0¶1e-7,0.5¶2e-7,-0.25 |
            Recorded 2024-10-12, scope 3¶0,0¶1e-7,0.5¶2e-7,-0.25 |
            Channel 1 units: mV¶t,CH1¶0,0¶1e-7,500¶2e-7,-250 |
            Time,CH1,,,,¶0,0,,Vpp,750,mV¶1e-7,0.5,,Rise time,20,ns¶2e-7,-0.25,,,, |
            ` # duration 2 us, amplitude 2 mV¶time,voltage¶0,0¶1e-7,0.5¶2e-7,-0.25` |
            Sample Interval,CH1:1e-7,CH2:1e-7¶Source,CH1,CH2¶Second,Volt,Volt¶0,1,0¶1e-7,1,0.5¶2e-7,1,-0.25 | drive.column=CH2
            time (ns),pressure (kPa)¶0,0¶100,8¶200,-4 | drive.amplitude=0.5 V
            time (ns),signal (a.u.)¶0,0¶100,8¶200,-4 | drive.amplitude=0.5 V
            """)
    void exportsOfManyPrograms(String rows, String keys, @TempDir Path folder) {
        Signal signal = Tables.signal(Tables.withWaveform(Tables.write(folder, rows), overrides(keys)));
        assertThat(signal.duration()).isCloseTo(2e-7, within(1e-20));
        assertThat(signal.at(0.5e-7)).isCloseTo(0.25, within(1e-12));
        assertThat(signal.at(1.5e-7)).isCloseTo(0.125, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1,250¶1 2,500   | t.csv:1: 1,250 is ambiguous |
            0;1.250¶1;2.500   | t.csv:1: 1.250 is ambiguous |
            0;1,5¶1;2.5       | t.csv:2: the table has both 2.5 and 1,5 |
            t,v¶0,1¶1,2,5¶2,1 | t.csv:3: this row has 3 cells |
            0,1¶1,¶2,1        | t.csv:2: "" is not a finite number |
            Vertical Scale,0.2¶dt,1e-7¶¶0¶62¶-31 | raw counts |
            0,1¶1,NaN         | t.csv:2: "NaN" is not a finite number |
            0,1¶1,1e999       | t.csv:2: "1e999" is not a finite number |
            t,v¶0,1O¶1,2      | t.csv:2: "1O" is not a finite number |
            t,v¶#REF!,1¶1,2   | t.csv:2: "#REF!" is not a finite number |
            t,v¶n/a,1¶1,2     | t.csv:2: "n/a" is not a finite number |
            0,1¶#NUM!,1       | t.csv:2: "#NUM!" is not a finite number |
            0,1¶1,2+1i        | is not a finite real number |
            t,v               | t.csv: the file has no row |
            0,0¶2,1¶1,0       | t.csv:3: the time does not rise |
            0 0¶+10n 1¶+20n 0 | counts from the row before |
            t,v¶0,0¶1e-7,1e-40 | holds no signal |
            time (ticks),v¶0,0¶1,1         | unknown unit "ticks" |
            time_ticks,v¶0,0¶1,1           | unknown unit "ticks" |
            time_min,v¶0,0¶1,1             | unknown unit "min" |
            t_ns,voltage in mVolz¶0,0¶1,1  | unknown unit "mVolz" |
            t_ns,VOLTAGE_MV¶0,0¶1,1        | did you mean "mV" |
            t,v¶ns,zork¶0,0¶1,1            | unknown unit "zork" |
            t (us),v¶ns,V¶0,0¶1,1          | has a second unit |
            Vertical Units,A¶t_ns,CH1¶0,0¶1,1 | "A" is not a unit of a voltage |
            Vertical Units,V,A¶t_ns,CH1,CH2¶0,0,0¶1,1,0.5 | "A" is not a unit of a voltage | drive.column=CH2
            t_ns,voltage (V) x1000¶0,0¶1,1 | unknown unit |
            t_ns,voltage (0.1 mV)¶0,0¶1,1  | unknown unit |
            t,voltage¶ns,10^-3 V¶0,0¶1,1   | unknown unit "10^-3 V" |
            t_ns,voltage_mVdc¶0,0¶1,1      | unknown unit "mVdc" |
            t_ns,ADC code¶0,0¶1,1          | unknown unit "code" |
            Units: ns, counts¶t,v¶0,0¶1,1  | unknown unit "counts" |
            all values mV¶t_ns,v¶0,0¶1,1   | names a unit, but not clearly a column's |
            t_ns,v,unit¶0,0,mV¶1,1,V       | several units: mV, V |
            t_ns,V(out)*I(R1)¶0,0¶1,1      | cannot tell which column is the voltage |
            t_ns,v1#branch¶0,0¶1,1         | cannot tell which column is the voltage |
            t_ns,I¶0,0¶1,1                 | cannot tell which column is the voltage |
            Units: ns, mA¶t,value¶0,0¶1,1  | "mA" is not a unit of a voltage |
            t_ns,current (mA)¶0,0¶1,1      | cannot tell which column is the voltage |
            t_ns,I(R1)¶0,0¶1,1             | cannot tell which column is the voltage |
            t_ns,p (Pa)¶0,0¶1,1            | cannot tell which column is the voltage |
            frequency (MHz),v¶0,0¶1,1      | no column of times |
            sample,v¶0,0¶1,1               | drive.sample_interval |
            0,0,0¶1e-7,1,2                 | drive.column |
            t_ns,value¶0,0¶1,5mV¶2,3           | 3 has no unit |
            t_ns,v¶0,0¶1,1                 | no meaning for a file with times | drive.sample_interval=1 ns
            t_ns,v¶0,0¶1,1                 | no column is "CH3" | drive.column=CH3
            t_ns,v¶0,0¶1,1                 | holds no signal | drive.column=1
            """)
    void refusesToGuess(String rows, String message, String keys, @TempDir Path folder) {
        assertThatThrownBy(() -> Tables.withWaveform(Tables.write(folder, rows), overrides(keys)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
