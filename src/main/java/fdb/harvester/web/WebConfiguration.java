package fdb.harvester.web;

import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.Plain;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;
import org.springframework.web.servlet.resource.ResourceUrlEncodingFilter;
import org.springframework.web.servlet.support.RequestContextUtils;

/** German unless the reader chooses or prefers English, and the {@link Ui} for every page. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    private final Settings settings;
    private final Clock clock;
    private final VocabularyStore vocabularies;
    private final SiteLook look;

    WebConfiguration(Settings settings, Clock clock, VocabularyStore vocabularies, SiteLook look) {
        this.clock = clock;
        this.settings = settings;
        this.vocabularies = vocabularies;
        this.look = look;
    }

    /** Left on, it looks through every library for a file named like each link on a page. */
    @Bean
    FilterRegistrationBean<ResourceUrlEncodingFilter> resourceUrlEncodingFilter() {
        FilterRegistrationBean<ResourceUrlEncodingFilter> off =
                new FilterRegistrationBean<>(new ResourceUrlEncodingFilter());
        off.setEnabled(false);
        return off;
    }

    @Bean
    LocaleResolver localeResolver() {
        CookieLocaleResolver resolver = new CookieLocaleResolver("lang") {
            @Override
            protected Locale parseLocaleValue(String value) {
                return supported(value);
            }
        };
        resolver.setCookieMaxAge(Duration.ofDays(365));
        resolver.setDefaultLocaleFunction(request -> request.getHeader("Accept-Language") == null
                ? Locale.GERMAN
                : Collections.list(request.getLocales()).stream()
                        .map(Locale::getLanguage)
                        .filter(List.of("de", "en")::contains)
                        .findFirst()
                        .map(WebConfiguration::supported)
                        .orElse(Locale.GERMAN));
        return resolver;
    }

    /** Asked by a TE header, Tomcat compresses as a transfer encoding, which Perl's harvester asks for and cannot read. Accept-Encoding still works. */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> noTransferCompression() {
        return factory -> factory.addContextValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                request.getCoyoteRequest().getMimeHeaders().removeHeader("TE");
                getNext().invoke(request, response);
            }
        });
    }

    private static Locale supported(String language) {
        return language.toLowerCase(Locale.ROOT).startsWith("en") ? Locale.ENGLISH : Locale.GERMAN;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        LocaleChangeInterceptor choice = new LocaleChangeInterceptor() {
            @Override
            protected Locale parseLocaleValue(String value) {
                return supported(value);
            }
        };
        choice.setParamName("lang");
        // Looking for the parameter would use up the body of an API call that claims to be a form.
        registry.addInterceptor(choice).excludePathPatterns("/api/**", "/error");
        registry.addInterceptor(new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                if (request.getDispatcherType() == DispatcherType.REQUEST
                        && request.getMethod().equals("POST")
                        && Plain.line(request.getQueryString()).equals(UnsavedForm.SENT_AGAIN)) {
                    UnsavedForm.forget(request.getSession());
                }
                request.setAttribute(
                        Ui.NAME,
                        new Ui(
                                request,
                                RequestContextUtils.getLocale(request),
                                settings,
                                clock,
                                vocabularies::current,
                                look::current));
                return true;
            }
        });
    }
}
