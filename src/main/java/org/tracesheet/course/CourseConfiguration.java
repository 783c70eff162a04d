package org.tracesheet.course;

import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tracesheet.account.credentials.LoginLookup;

/** Puts the gate before every handler, and lets people sign in by what their courses call them. */
@Configuration(proxyBeanMethods = false)
class CourseConfiguration implements WebMvcConfigurer {

    private final AuthorizationInterceptor authorization;

    CourseConfiguration(MemberService members) {
        authorization = new AuthorizationInterceptor(members);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(authorization);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(authorization);
    }

    @Bean
    static LoginLookup rosterNames(EnrolmentRepository enrolments) {
        return enrolments::findAccountIdsByLogin;
    }
}
