package org.tracesheet.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/**
 * The message bundles, which need no Spring context. English is {@code messages/*.properties}, a file per feature; any
 * other language is the one file {@code translations/LANGUAGE.properties}. Messages are {@link MessageFormat} patterns.
 */
public final class Messages {

    private static final Properties ENGLISH = read(find("messages"));
    private static final Map<String, Resource> TRANSLATION_FILES = translationFiles();
    private static final Map<String, Properties> TRANSLATIONS = new ConcurrentHashMap<>();
    private static final List<Locale> LANGUAGES = Stream.concat(Stream.of("en"), TRANSLATION_FILES.keySet().stream())
            .map(Locale::forLanguageTag)
            .toList();

    private Messages() {}

    /** English, then every language that has a file. */
    public static List<Locale> languages() {
        return LANGUAGES;
    }

    /** The message under a key, in English where the language lacks it. */
    public static Optional<String> pattern(String key, Locale locale) {
        String language = locale.getLanguage();
        Resource file = TRANSLATION_FILES.get(language);
        Properties messages = file == null ? ENGLISH : TRANSLATIONS.computeIfAbsent(language, unused -> read(file));
        return Optional.ofNullable(messages.getProperty(key)).or(() -> Optional.ofNullable(ENGLISH.getProperty(key)));
    }

    /** Formats a message; {@code show} writes each argument that is not a number, a text or a list. */
    public static String format(Text text, Locale locale, Function<Object, String> show) {
        String pattern = pattern(text.key(), locale)
                .orElseThrow(() -> new IllegalArgumentException("No message has the key " + text.key()));
        if (text.arguments().isEmpty()) {
            return pattern;
        }
        Object[] arguments = text.arguments().stream()
                .map(argument -> argument instanceof Number ? argument : write(argument, locale, show))
                .toArray();
        return new MessageFormat(pattern, locale).format(arguments);
    }

    private static String write(Object argument, Locale locale, Function<Object, String> show) {
        if (argument instanceof Text text) {
            return format(text, locale, show);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> write(item, locale, show)).collect(joining(", "));
        }
        return show.apply(argument);
    }

    private static Map<String, Resource> translationFiles() {
        Map<String, Resource> byLanguage = new TreeMap<>();
        for (Resource file : find("translations")) {
            byLanguage.put(Objects.requireNonNull(file.getFilename()).replace(".properties", ""), file);
        }
        return byLanguage;
    }

    private static Resource[] find(String folder) {
        try {
            return new PathMatchingResourcePatternResolver(Messages.class.getClassLoader())
                    .getResources("classpath*:" + folder + "/*.properties");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Properties read(Resource... files) {
        Properties messages = new Properties();
        try {
            for (Resource file : files) {
                PropertiesLoaderUtils.fillProperties(messages, new EncodedResource(file, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return messages;
    }
}
