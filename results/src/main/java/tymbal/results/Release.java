package tymbal.results;

import java.util.Objects;

/** Which Tymbal this is. */
public final class Release {
    /** As Maven wrote it into the jar; loose classes have none. */
    public static final String VERSION =
            Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unreleased");

    private Release() {}
}
