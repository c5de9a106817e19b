package dev.canopy.internal.site.html;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import freemarker.cache.StrongCacheStorage;
import freemarker.cache.TemplateLoader;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Locale;
import java.util.Queue;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Fills a theme's FreeMarker templates with view records. Safe to use from many threads. */
public final class Templates {
    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);

    private final Queue<HtmlBuffer> spareBuffers = new ConcurrentLinkedQueue<>();

    public Templates(Theme theme) {
        freemarker.setTemplateLoader(new Loader(theme));
        freemarker.setCacheStorage(new StrongCacheStorage());
        freemarker.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        freemarker.setLocalizedLookup(false);
        freemarker.setLocale(Locale.ROOT);
        freemarker.setTimeZone(TimeZone.getTimeZone("UTC"));
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setURLEscapingCharset("UTF-8");
        freemarker.setNumberFormat("c");
        freemarker.setObjectWrapper(new ViewWrapper());
        freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
    }

    /** Parses a template ahead of its use, so that a mistake in it is found before anything is written. */
    public void load(String name) {
        try {
            freemarker.getTemplate(name);
        } catch (IOException e) {
            throw fault(name, e.getMessage(), e);
        }
    }

    /** The components of the view are the template's variables. */
    public HtmlBuffer render(String name, Record view) {
        return render(name, view, new HtmlBuffer());
    }

    /** Writes nothing unless the whole page renders. Thousands of pages share a few buffers, which stay in the processor's cache. */
    public void write(String name, Record view, OutputStream target) throws IOException {
        HtmlBuffer spare = spareBuffers.poll();
        HtmlBuffer buffer = spare == null ? new HtmlBuffer() : spare;
        render(name, view, buffer).writeTo(target);
        buffer.clear();
        spareBuffers.add(buffer);
    }

    private HtmlBuffer render(String name, Record view, HtmlBuffer out) {
        try {
            freemarker.getTemplate(name).process(view, out);
            return out;
        } catch (TemplateException e) {
            String place = e.getTemplateSourceName() + ", line " + e.getLineNumber();
            throw fault(place, e.getMessageWithoutStackTop().split("\n----", -1)[0], e);
        } catch (IOException e) {
            throw fault(name, e.getMessage(), e);
        }
    }

    private static Refusal fault(String place, @Nullable String cause, Exception e) {
        return new Refusal(
                        ErrorCode.BAD_TEMPLATE,
                        "cannot use the template " + place + ": "
                                + String.valueOf(cause).strip())
                .causedBy(e);
    }

    private record Loader(Theme theme) implements TemplateLoader {
        @Override
        public @Nullable Object findTemplateSource(String name) {
            return theme.template(name);
        }

        @Override
        public long getLastModified(Object text) {
            return 0;
        }

        /** Indentation is for the template's reader; thousands of pages need not repeat it. */
        @Override
        public Reader getReader(Object text, String encoding) {
            StringBuilder unindented = new StringBuilder();
            for (String line : text.toString().split("\n", -1)) {
                unindented.append(line.stripLeading()).append('\n');
            }
            return new StringReader(unindented.substring(0, unindented.length() - 1));
        }

        @Override
        public void closeTemplateSource(Object text) {}
    }
}
