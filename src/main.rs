fn main() -> std::process::ExitCode {
    sigmacert::cli::main()
}
