package dev.canopy.internal.model;

import java.util.Comparator;

/**
 * What a report says that its source hashed to, which shows whether the source has changed since.
 *
 * @param line the line whose text was hashed, without its line end; 0 for the bytes of the whole file
 * @param algorithm a {@code MessageDigest} name, such as {@code MD5}
 * @param hex the digest in lower-case hexadecimal
 */
public record Checksum(int line, String algorithm, String hex) implements Comparable<Checksum> {
    private static final Comparator<Checksum> ORDER = Comparator.comparingInt(Checksum::line)
            .thenComparing(Checksum::algorithm)
            .thenComparing(Checksum::hex);

    @Override
    public int compareTo(Checksum other) {
        return ORDER.compare(this, other);
    }
}
