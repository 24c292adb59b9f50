package tymbal.results.folder;

import java.nio.file.Path;
import tymbal.model.input.BadInputException;

/** A folder that cannot take results. Another folder is always a way out; the caller knows how to ask for that. */
public final class BadFolderException extends BadInputException {
    private static final long serialVersionUID = 1;

    public BadFolderException(Path folder, String problem, String fix) {
        super(folder.toString(), problem, fix);
    }
}
