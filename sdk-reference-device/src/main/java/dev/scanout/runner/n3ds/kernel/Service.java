package dev.scanout.runner.n3ds.kernel;

/** What answers a session's requests. */
@FunctionalInterface
public interface Service {
    /** Answers with {@link Request#reply}, or a {@link Refusal}. Doing neither is success with no values. */
    void serve(Request request);

    /** What a handle to a service stands for. */
    record Session(String name, Service service) {}
}
