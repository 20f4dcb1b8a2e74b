fn main() -> std::process::ExitCode {
    sigmacert::cli::run(std::env::args_os().collect()).into()
}
