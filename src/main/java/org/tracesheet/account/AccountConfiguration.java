package org.tracesheet.account;

import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tracesheet.account.credentials.LoginLookup;
import org.tracesheet.security.PasswordQueueInterceptor;
import org.tracesheet.web.LanguageResolver;

/** Puts the password queue before the check of who may pass, and the language switch after it. */
@Configuration(proxyBeanMethods = false)
class AccountConfiguration implements WebMvcConfigurer {

    private final LanguageResolver languages;

    AccountConfiguration(LanguageResolver languages) {
        this.languages = languages;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        int turns = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        // Tomcat holds about 110 kB of buffers for each open request, so a full line takes a third of the heap.
        long mostWaiting = Runtime.getRuntime().maxMemory() / 330_000;
        registry.addInterceptor(new PasswordQueueInterceptor(turns, mostWaiting))
                .order(-1);
        registry.addInterceptor(languages).order(1);
    }

    /** Each idle browser holds this buffer, which Tomcat reads past whenever its own has more room. */
    @Bean
    static TomcatConnectorCustomizer smallReadBuffers() {
        return connector -> connector.setProperty("socket.appReadBufSize", "2048");
    }

    @Bean
    LoginLookup accountEmails(AccountRepository accounts) {
        return accounts::findIdsByEmail;
    }
}
