package org.tracesheet.roster.link;

import jakarta.mail.MessagingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.security.OneTimeLink;

/** Mails students their sign-in links, on a server that has {@code spring.mail.host} and a sender’s address. */
@Component
public class SignInLinkMailer {

    private static final Logger LOG = LoggerFactory.getLogger(SignInLinkMailer.class);
    private static final String TIMEOUT_MILLIS = "20000";
    private static final int MAX_FAILURES_IN_A_ROW = 10;

    private final Optional<JavaMailSenderImpl> sender;
    private final String from;
    private final SignInLinkService links;

    SignInLinkMailer(
            Optional<JavaMailSenderImpl> sender,
            @Value("${tracesheet.mail-from:}") String from,
            SignInLinkService links) {
        this.sender = sender;
        this.from = from;
        this.links = links;
        // By default JavaMail waits for a silent server for ever.
        sender.ifPresent(smtp -> Stream.of(
                        "smtp.connectiontimeout", "smtp.timeout", "smtps.connectiontimeout", "smtps.timeout")
                .forEach(key -> smtp.getJavaMailProperties().putIfAbsent("mail." + key, TIMEOUT_MILLIS)));
    }

    public boolean isSetUp() {
        return sender.isPresent() && !from.isBlank();
    }

    /** Returns the names of those who got no mail. A link is replaced only if there is a server and an address. */
    List<String> send(Member teacher, List<Enrolment> seats, Locale locale) {
        JavaMailSenderImpl smtp = reachableServer();
        List<String> missed = new ArrayList<>();

        int failuresInARow = 0;
        for (Enrolment seat : seats) {
            if (seat.email() == null) {
                missed.add(seat.name());
            } else if (failuresInARow < MAX_FAILURES_IN_A_ROW && deliver(smtp, teacher, seat, locale)) {

                failuresInARow = 0;
            } else {
                missed.add(seat.name());
                failuresInARow++;
            }
        }
        return missed;
    }

    private JavaMailSenderImpl reachableServer() {
        JavaMailSenderImpl smtp =
                sender.filter(present -> isSetUp()).orElseThrow(() -> new BadInputException("roster.mail.off"));
        try {
            smtp.testConnection();
        } catch (MessagingException e) {
            LOG.warn("The mail server cannot be used: {}", e.getMessage());
            throw new BadInputException("roster.mail.unreachable");
        }
        return smtp;
    }

    private boolean deliver(JavaMailSenderImpl smtp, Member teacher, Enrolment seat, Locale locale) {
        IssuedLink issued = links.reissue(teacher.courseId(), seat.id());
        long days = OneTimeLink.LIFETIME.toDays();
        Text body = Text.of("roster.mail.body", issued.name(), teacher.title(), String.valueOf(issued.link()), days);
        try {
            smtp.send(message -> {
                MimeMessageHelper mail = new MimeMessageHelper(message, "UTF-8");
                mail.setFrom(from);
                mail.setTo(String.valueOf(issued.email()));
                mail.setSubject(Text.of("roster.mail.subject", teacher.title()).in(locale));
                mail.setText(body.in(locale));
            });
            return true;
        } catch (MailException e) {
            LOG.warn("A sign-in link could not be mailed: {}", e.getClass().getSimpleName());
            links.withdraw(teacher.courseId(), seat.id());
            return false;
        }
    }
}
