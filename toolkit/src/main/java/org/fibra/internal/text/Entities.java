package org.fibra.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Reads the character entities with which GML and Pajek write quotes and accents. */
public final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|\\w{2,8});");

  private Entities() {}

  /** Replaces each entity by its character; one that stands for none is left as it is. */
  public static String decode(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    return ENTITY
        .matcher(text)
        .replaceAll(
            found -> {
              int code = 'a';
              if (found.group(1) != null) {
                code = Integer.parseInt(found.group(1));
              } else if (found.group(2) != null) {
                code = Integer.parseInt(found.group(2), 16);
              }
              boolean valid =
                  code > 0
                      && Character.isValidCodePoint(code)
                      && Character.getType(code) != Character.SURROGATE;
              return Matcher.quoteReplacement(
                  valid ? StringEscapeUtils.unescapeHtml4(found.group()) : found.group());
            });
  }
}
