package tymbal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tymbal.model.input.BadInputException;

@Command(
        name = "init",
        description = "Writes a commented case to start from.",
        footer = {"  tymbal init", "  tymbal init probe.toml"})
final class InitCommand implements Runnable {
    @Parameters(paramLabel = "CASE.toml", arity = "0..1", description = "The file to create. Default: case.toml.")
    private Path file = Path.of("case.toml");

    @Override
    public void run() {
        try (InputStream starter = InitCommand.class.getResourceAsStream("starter.toml")) {
            Files.copy(starter, file);
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(
                    file.toString(), "the file exists already", "choose another name, or remove it first");
        } catch (IOException e) {
            throw new BadInputException(
                    file.toString(), "cannot write the file", "check that its folder exists, is writable and has room");
        }
        System.err.println("wrote " + file);
    }
}
