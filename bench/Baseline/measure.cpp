// Runs a shell command, then prints "USAGE milliseconds peak-bytes". .NET cannot ask for a finished child's peak memory.
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <string>

int main(int count, char** arguments) {
  if (count != 2) return 2;
  const std::string command = std::string("exec ") + arguments[1];
  const auto start = std::chrono::steady_clock::now();
  if (fork() == 0) {
    execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
    _exit(127);
  }
  int status = 1;
  rusage usage{};
  wait4(-1, &status, 0, &usage);
  const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
#ifdef __APPLE__
  const long long peak = usage.ru_maxrss;
#else
  const long long peak = usage.ru_maxrss * 1024LL;
#endif
  std::printf("\nUSAGE %.3f %lld\n", elapsed.count(), peak);
  return status == 0 ? 0 : 1;
}
