package org.porebound.io.grid;

import java.util.List;
import java.util.Optional;

/**
 * What a case says about a property file.
 *
 * @param cells the counts along x, y and maybe z; empty if the file is to tell
 * @param keyword the Eclipse keyword, if it is not the property's usual one
 * @param yFastest whether y runs fastest, if the case says which does
 * @param topFirst whether the first row is the one of greatest y
 */
public record GridLayout(
    List<Integer> cells,
    Optional<Cut> cut,
    Optional<String> keyword,
    Optional<Character> decimalMark,
    Optional<Boolean> yFastest,
    boolean topFirst) {}
