package dev.canopy.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.MapProperty;

/** The block {@code canopy} of the root project's build script. */
public interface CanopyExtension {
    /** The site's folder. By default it is that of canopy.yml, else coverage-site. */
    DirectoryProperty getOut();

    /** Settings of canopy.yml, gates and the flags of publish, without dashes, such as min with lines=80. Give each value a line of its own. */
    MapProperty<String, String> getSettings();
}
