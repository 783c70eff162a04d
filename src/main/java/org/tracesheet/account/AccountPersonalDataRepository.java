package org.tracesheet.account;

import static org.tracesheet.account.PersonalDataSource.section;

import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(1)
class AccountPersonalDataRepository implements PersonalDataSource {
    @Override
    public List<ExportSection> sections() {
        return List.of(
                section("account", "account", "id = any(:account)"),
                section("api-tokens", "api_token", "account_id = any(:account)"));
    }
}
