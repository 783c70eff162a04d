package org.tracesheet.account.credentials;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.LoginLookup;
import org.tracesheet.account.Names;
import org.tracesheet.language.BadInputException;
import org.tracesheet.security.GuessThrottle;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.Requests;
import org.tracesheet.web.SignInRequiredException;

/**
 * Sets and checks passwords. Several accounts may share a login, as when two courses give one student id to different
 * people; the password tells them apart. A handler that calls this must be marked {@code @HashesPasswords}.
 */
@Service
public class PasswordService {

    private static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = 200;
    private static final int MAX_ACCOUNTS_PER_LOGIN = 50;

    private final AccountRepository accounts;
    private final List<LoginLookup> logins;
    private final GuessThrottle throttle;
    private final BCryptPasswordEncoder bcrypt;

    PasswordService(
            AccountRepository accounts,
            List<LoginLookup> logins,
            GuessThrottle throttle,
            @Value("${tracesheet.password-cost}") int cost) {
        this.accounts = accounts;
        this.logins = logins;
        this.throttle = throttle;
        this.bcrypt = new BCryptPasswordEncoder(cost);
    }

    /** Sets an account's password, which ends its sessions. The caller saves the account. */
    public void set(Account account, String password) {
        requireValid(password);
        account.changePassword(Objects.requireNonNull(bcrypt.encode(digest(password))));
    }

    public void requireValid(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw new BadInputException("account.password.length", MIN_LENGTH, MAX_LENGTH);
        }
    }

    /** The one account with this login and password. */
    public Account authenticate(String login, String password) {
        List<Account> matching = guess(login, password);
        if (matching.size() != 1) {
            throw new BadInputException(matching.isEmpty() ? "account.sign-in.wrong" : "account.sign-in.ambiguous");
        }
        return matching.get(0);
    }

    @Transactional
    public Account change(long accountId, String current, String password) {
        Account account = accounts.findLockedById(accountId).orElseThrow(SignInRequiredException::new);
        if (!throttle.tryGuess("account " + accountId, Requests.current(), () -> matches(account, current))) {
            throw new BadInputException("account.password.not-current");
        }
        replace(account, password);
        return account;
    }

    /**
     * The accounts that already have this login and a newly chosen password. That is a guess, and is throttled as one.
     * Past the limit it finds nothing instead of failing, so that a link still lets in someone who is locked out.
     */
    public List<Account> findAlreadyUsing(String login, String password) {
        boolean mayGuess = throttle.allows(throttleSubject(login), Requests.current());
        return mayGuess && !findByLogin(login).isEmpty() ? guess(login, password) : List.of();
    }

    /** The newest accounts that have this email or student id. */
    public List<Account> findByLogin(String login) {
        return accounts.findAllById(logins.stream()
                .flatMap(source -> source.findAccountIdsByLogin(Names.normalise(login)).stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MAX_ACCOUNTS_PER_LOGIN)
                .toList());
    }

    /** Sets a new password, unless another account with the same email has it: signing in would be ambiguous. */
    void replace(Account account, String password) {
        String email = account.email();
        Predicate<Account> isAnother = other -> other.id() != account.id();
        if (email != null
                && findByLogin(email).stream().anyMatch(isAnother)
                && findAlreadyUsing(email, password).stream().anyMatch(isAnother)) {
            throw new BadInputException("account.password.another");
        }
        set(account, password);
    }

    private List<Account> guess(String login, String password) {
        List<Account> matching = new ArrayList<>();
        throttle.tryGuess(throttleSubject(login), Requests.current(), () -> {
            List<Account> candidates = findByLogin(login);
            if (candidates.stream().noneMatch(Account::hasPassword)) {
                bcrypt.encode(digest(password)); // so that an unknown login takes as long as a wrong password
            }
            candidates.stream().filter(account -> matches(account, password)).forEach(matching::add);
            return !matching.isEmpty();
        });
        return matching;
    }

    private boolean matches(Account account, String password) {
        return account.hasPassword() && bcrypt.matches(digest(password), account.passwordHash());
    }

    private static String throttleSubject(String login) {
        return "sign-in " + Names.normalise(login);
    }

    /** Hashed because bcrypt reads only 72 bytes, and normalised because keyboards compose letters differently. */
    private static String digest(String password) {
        return Tokens.hash(Normalizer.normalize(password, Normalizer.Form.NFKC));
    }
}
