package org.bisup.cli.internal.trace;

import org.bisup.cli.internal.text.Text;

/** Makes text fit to put in a page. */
final class Html {
    private Html() {}

    /** Returns an element that holds nothing but the text. */
    static String text(String tag, String cssClass, String text) {
        String escaped =
                Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return "<" + tag + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"") + ">" + escaped + "</" + tag + ">";
    }
}
