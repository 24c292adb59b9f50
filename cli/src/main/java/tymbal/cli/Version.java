package tymbal.cli;

import tymbal.results.Release;
import picocli.CommandLine;

/** What {@code --version} prints. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"tymbal " + Release.VERSION};
    }
}
