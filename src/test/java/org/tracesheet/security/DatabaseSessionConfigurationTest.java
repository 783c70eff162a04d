package org.tracesheet.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.SerializationUtils;
import org.tracesheet.language.Text;

class DatabaseSessionConfigurationTest {

    private final ConversionService conversion = DatabaseSessionConfiguration.attributeConversion();
    private final Text notice = Text.of("account.saved");

    @Test
    void attributesAreStoredByJavaSerialisation() {
        byte[] stored = SerializationUtils.serialize(notice);

        assertThat(conversion.convert(notice, byte[].class)).isEqualTo(stored);
        assertThat(conversion.convert(stored, Object.class)).isEqualTo(notice);
    }

    @Test
    void anAttributeWhoseClassHasBeenRenamedIsAbsent() {
        String stored = new String(SerializationUtils.serialize(notice), ISO_8859_1);
        byte[] ofAnOldClass = stored.replace("language.Text", "language.Gone").getBytes(ISO_8859_1);

        assertThat(conversion.convert(ofAnOldClass, Object.class)).isNull();
    }
}
