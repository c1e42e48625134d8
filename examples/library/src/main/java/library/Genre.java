package library;

/** What a book is about. */
public enum Genre {
    FICTION,
    SCIENCE,
    LOCAL_HISTORY
}
