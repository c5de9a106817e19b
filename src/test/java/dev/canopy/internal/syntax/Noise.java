package dev.canopy.internal.syntax;

import java.util.List;
import java.util.Random;

/** Random text made of the pieces that lexers and grammars react to. */
final class Noise {
    private static final List<String> PIECES = List.of(
            ("\" ' ` \"\"\" \\ / /* */ // # #if #else #endif $ ${ #{ { } ( ) [ ] () {} < > </ /> <a << <<A A <<< <?php"
                            + " ?> <script> % %w ? : :: ; , . = => -> @ @a r R f 1 1e é \u00a0 \0 \n"
                            + " \n"
                            + " \n"
                            + "\t if else for while do end def class fun func fn function case when match switch new var const"
                            + " type operator get lambda impl x y | || && * ! canopy:ignore")
                    .split(" ", -1));

    private Noise() {}

    static String text(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(24); i > 0; i--) {
            text.append(PIECES.get(random.nextInt(PIECES.size()))).append(random.nextBoolean() ? " " : "");
        }
        return text.toString();
    }
}
