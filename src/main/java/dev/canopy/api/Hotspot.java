package dev.canopy.api;

/**
 * A function or file that is worth testing next.
 *
 * @param path its file, relative to the root
 * @param name the function's name, or the file's where its functions are not known
 * @param line its first missed line; 0 if that is not known
 * @param reason why, in plain words
 */
public record Hotspot(String path, String name, int line, String reason) {}
