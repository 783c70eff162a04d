package org.tracesheet.account;

/**
 * The signed-in caller. Handlers take it as an argument (null if anonymous), and templates have it as {@code viewer}.
 *
 * @param id the account's id
 * @param teacher whether they may create courses and issue API tokens
 */
public record Viewer(long id, String name, boolean teacher, boolean admin) {

    /** The request attribute that holds the viewer. */
    public static final String ATTRIBUTE = "viewer";

    public boolean isAdminToken() {
        return id == Account.ADMIN_TOKEN_ID;
    }
}
