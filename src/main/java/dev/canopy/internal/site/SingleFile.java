package dev.canopy.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Parallel;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.site.disk.SiteFile;
import dev.canopy.internal.site.html.HtmlBuffer;
import dev.canopy.internal.site.html.Markup;
import dev.canopy.internal.site.html.Templates;
import dev.canopy.internal.site.page.Layout;
import dev.canopy.internal.site.page.Page;
import dev.canopy.internal.site.page.Pages;
import dev.canopy.internal.site.page.ScriptData;
import dev.canopy.internal.site.page.Site;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** All the pages of a site as sections of one HTML file, which needs nothing beside it. */
final class SingleFile implements AtomicFile.Content {
    /** Where single-file.ftlh leaves room for the sections. */
    private static final String PAGES = "<!--pages-->";

    /** So many pages are rendered at once, on all cores, and then written in order. */
    private static final int BATCH = 64;

    /** The variables of single-file.ftlh. */
    record SingleFileView(
            String title, String icon, Markup stylesheet, Markup script, Markup files, Markup functions) {}

    private final Templates templates;
    private final Layout layout;
    private final List<Page> pages;
    private final SingleFileView view;
    private final ScriptData data;

    SingleFile(Site site, String title, Pages pages, Templates templates, Assets assets) {
        this.templates = templates;
        this.pages = pages.all();
        // Each section has a header, so the logo is drawn by the stylesheet, where it stands once.
        this.layout = new Layout(site, pages, "", true);
        this.data = new ScriptData(site, layout, templates, true);
        String logoRule = ".logo{background-image:url(" + assets.logoDataUrl() + ")}\n";
        this.view = new SingleFileView(
                title,
                assets.logoDataUrl(),
                Markup.trusted((assets.stylesheet() + logoRule).replaceAll("(?i)</(?=style)", "<\\\\/")),
                Markup.trusted(assets.script().replaceAll("(?i)</(?=script)", "<\\\\/")),
                embedded(data::writeFiles),
                embedded(data::writeFunctions));
    }

    private static Markup embedded(SiteFile.TextContent source) {
        return out -> {
            StringWriter json = new StringWriter();
            try {
                source.writeTo(json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            out.raw(json.toString().replace("<", "\\u003c"));
        };
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        String around = templates.render("single-file.ftlh", view).toString();
        int split = around.lastIndexOf(PAGES);
        if (split < 0) {
            throw new Refusal(
                    ErrorCode.BAD_TEMPLATE, "the template single-file.ftlh must have " + PAGES + " where the pages go");
        }
        out.write(around.substring(0, split).getBytes(UTF_8));
        for (int first = 0; first < pages.size(); first += BATCH) {
            List<Page> batch = pages.subList(first, Math.min(pages.size(), first + BATCH));
            for (HtmlBuffer section :
                    Parallel.map(batch, page -> templates.render("body.ftlh", layout.modelOf(page)))) {
                section.writeTo(out);
            }
        }
        writeData("figures", data::writeFigures, out);
        writeData("units", data::writeUnits, out);
        out.write(around.substring(split + PAGES.length()).getBytes(UTF_8));
    }

    /** This data follows the pages, since a user's single-file.ftlh may have no place for it. */
    private static void writeData(String name, SiteFile.TextContent json, OutputStream out) throws IOException {
        HtmlBuffer script = new HtmlBuffer().raw("<script type=\"application/json\" id=\"data-" + name + "\">");
        embedded(json).writeTo(script);
        script.raw("</script>\n").writeTo(out);
    }
}
