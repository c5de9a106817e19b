package dev.canopy.internal.site.html;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows templates the components of view records, and nothing else. That is much quicker than FreeMarker's bean
 * introspection, and it keeps a template from calling into Java.
 */
final class ViewWrapper implements ObjectWrapper {
    private final Map<Class<?>, Map<String, Field>> fieldsByType = new ConcurrentHashMap<>();

    private static Map<String, Field> fieldsOf(Class<?> type) {
        Map<String, Field> fields = new HashMap<>();
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                fields.put(field.getName(), field);
            }
        }
        return fields;
    }

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value instanceof String text) {
            return new SimpleScalar(text);
        } else if (value instanceof Boolean truth) {
            return truth ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        } else if (value instanceof Number number) {
            return new SimpleNumber(number);
        } else if (value instanceof Record view) {
            return new Components(view);
        } else if (value instanceof Markup markup) {
            return directive(markup);
        } else if (value instanceof List<?> list) {
            return new Items(list);
        } else if (value == null || value instanceof TemplateModel) {
            return (TemplateModel) value;
        }
        throw new TemplateModelException(
                "a view cannot hold a " + value.getClass().getName());
    }

    private static TemplateDirectiveModel directive(Markup markup) {
        return (environment, parameters, loopVariables, body) -> {
            if (environment.getOut() instanceof HtmlBuffer page) {
                markup.writeTo(page);
            } else {
                HtmlBuffer captured = new HtmlBuffer();
                markup.writeTo(captured);
                environment.getOut().write(captured.toString());
            }
        };
    }

    private final class Components implements TemplateHashModel {
        private final Record view;
        private final Map<String, Field> fields;

        Components(Record view) {
            this.view = view;
            Map<String, Field> known = fieldsByType.get(view.getClass());
            this.fields = known != null ? known : fieldsByType.computeIfAbsent(view.getClass(), ViewWrapper::fieldsOf);
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            Field field = fields.get(name);
            try {
                return field == null ? null : wrap(field.get(view));
            } catch (IllegalAccessException e) {
                throw new TemplateModelException(e);
            }
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private final class Items implements TemplateSequenceModel {
        private final List<?> list;

        Items(List<?> list) {
            this.list = list;
        }

        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return index < list.size() ? wrap(list.get(index)) : null;
        }

        @Override
        public int size() {
            return list.size();
        }
    }
}
