package org.fibra.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fibra.cli.report.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** One HTML page, which has no script and loads nothing. Arguments named html must be escaped. */
final class Page {
  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<String> styles = new ArrayList<>(List.of("page.css"));

  Page(String command, String title) {
    this.title = title + " · fibra " + command;
    body.append("<header><p>fibra " + command + "</p><h1>" + escape(title) + "</h1></header>\n");
  }

  /** Adds a style sheet of this package's. */
  void style(String resource) {
    styles.add(resource);
  }

  /** Adds a row of figures, each a caption followed by its text. */
  void facts(List<String> captionsAndTexts) {
    body.append("<dl>");
    for (int i = 0; i < captionsAndTexts.size(); i += 2) {
      body.append("<div><dt>" + escape(captionsAndTexts.get(i)) + "</dt><dd>")
          .append(Markup.brief(captionsAndTexts.get(i + 1), 60) + "</dd></div>");
    }
    body.append("</dl>\n");
  }

  void heading(String text) {
    body.append("<h2>" + escape(text) + "</h2>\n");
  }

  void paragraph(String text) {
    String html = escape(text).replaceAll("(?<= )--[a-z][a-z-]*+", "<code>$0</code>");
    body.append("<p>" + html + "</p>\n");
  }

  void add(String html) {
    body.append(html).append('\n');
  }

  /** Adds figures side by side. */
  void figures(String... html) {
    add("<div class=\"figures\">" + String.join("", html) + "</div>");
  }

  /** Adds a table; the first row is its head. */
  void table(String style, List<List<String>> html) {
    body.append("<div class=\"scroll\"><table class=\"" + style + "\">");
    for (int row = 0; row < html.size(); row++) {
      String tag = row == 0 ? "th" : "td";
      body.append("<tr>");
      html.get(row).forEach(cell -> body.append("<" + tag + ">" + cell + "</" + tag + ">"));
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
  }

  static String figure(String name, String detail, String html) {
    return Markup.format(
        "<figure><figcaption><b>%s</b> %s</figcaption>%s</figure>",
        escape(name), escape(detail), html);
  }

  void write(Writer out) throws IOException {
    out.write(
        """
          <!DOCTYPE html>
          <html lang="en"><head><meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
          """);
    out.write("<title>" + escape(title) + "</title>\n<style>\n");
    for (String resource : styles) {
      try (InputStream style = Page.class.getResourceAsStream(resource)) {
        out.write(new String(style.readAllBytes(), UTF_8));
      }
    }
    out.write("</style></head>\n<body>\n" + body + "</body></html>\n");
  }
}
