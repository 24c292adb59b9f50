package tymbal.cli;

import picocli.CommandLine;
import tymbal.results.Release;

/** What {@code --version} prints. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"tymbal " + Release.VERSION};
    }
}
