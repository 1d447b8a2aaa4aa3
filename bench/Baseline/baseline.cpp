// A tuned single-threaded solver to time against. It trusts its input: lists are mutual and capacities positive.
// Usage: baseline WORKLOAD.bin. Prints "RESULT milliseconds checksum", timing lists in memory to matching.
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <memory>
#include <vector>

namespace {

constexpr int kNobody = -1;

std::vector<int> ReadNumbers(std::istream& file, size_t count) {
  std::vector<int> numbers(count);
  file.read(reinterpret_cast<char*>(numbers.data()), count * sizeof(int));
  return numbers;
}

struct Side {
  Side(std::istream& file, int size)
      : size(size), offsets(ReadNumbers(file, size + 1)), entries(ReadNumbers(file, offsets.back())) {}

  int size;
  std::vector<int> offsets, entries;
};

// Complete lists: a table of 16-bit ranks, and each newcomer followed until nobody is displaced.
std::vector<int> MatchComplete(const Side& proposers, const Side& receivers) {
  const size_t n = proposers.size;
  std::unique_ptr<uint16_t[]> ranks(new uint16_t[n * n]);
  for (size_t row = 0; row < n * n; row += n) {
    for (size_t place = 0; place < n; ++place) ranks[row + receivers.entries[row + place]] = place;
  }

  std::vector<int> bar(n, n), held(n, kNobody);
  std::vector<const int*> cursors(n);
  for (size_t newcomer = 0; newcomer < n; ++newcomer) {
    cursors[newcomer] = &proposers.entries[newcomer * n];
    int free = newcomer;
    while (free != kNobody) {
      const int* cursor = cursors[free];
      const uint16_t* column = &ranks[free];
      while (column[*cursor * n] >= bar[*cursor]) ++cursor;
      const int receiver = *cursor, displaced = held[receiver];
      cursors[free] = cursor + 1;
      bar[receiver] = column[receiver * n];
      held[receiver] = free;
      free = displaced;
    }
  }

  std::vector<int> partners(n);
  for (size_t proposer = 0; proposer < n; ++proposer) partners[proposer] = cursors[proposer][-1];
  return partners;
}

// Short lists: each entry learns its seat, a position in the receivers' lists, and a full receiver's bar only rises.
std::vector<int> MatchSparse(const Side& proposers, const Side& receivers, std::vector<int> vacancies) {
  struct Offer {
    int receiver, seat;
  };
  std::unique_ptr<Offer[]> offers(new Offer[proposers.entries.size()]);
  std::vector<int> cursors = proposers.offsets, seats(receivers.size);
  for (int receiver = 0, seat = 0; receiver < receivers.size; ++receiver) {
    for (; seat < receivers.offsets[receiver + 1]; ++seat) offers[cursors[receivers.entries[seat]]++] = {receiver, seat};
  }
  for (int proposer = 0; proposer < proposers.size; ++proposer) {
    const int first = cursors[proposer] = proposers.offsets[proposer], end = proposers.offsets[proposer + 1];
    for (int i = first; i < end; ++i) seats[offers[i].receiver] = offers[i].seat;
    for (int i = first; i < end; ++i) offers[i] = {proposers.entries[i], seats[proposers.entries[i]]};
  }

  std::vector<bool> taken(receivers.entries.size());
  std::vector<int> bar(receivers.offsets.begin() + 1, receivers.offsets.end()), partners(proposers.size, kNobody);
  for (int newcomer = 0; newcomer < proposers.size; ++newcomer) {
    int free = newcomer;
    while (free != kNobody && cursors[free] < proposers.offsets[free + 1]) {
      const Offer offer = offers[cursors[free]++];
      int& limit = bar[offer.receiver];
      if (offer.seat >= limit) continue;
      taken[offer.seat] = true;
      partners[free] = offer.receiver;
      free = --vacancies[offer.receiver] < 0 ? receivers.entries[limit] : kNobody;
      if (free != kNobody) partners[free] = kNobody;
      if (vacancies[offer.receiver] <= 0) {
        while (!taken[--limit]) {
        }
      }
    }
  }
  return partners;
}

}  // namespace

int main(int count, char** arguments) {
  std::ifstream file(count == 2 ? arguments[1] : "", std::ios::binary);
  if (!file) {
    std::fputs("usage: baseline WORKLOAD.bin\n", stderr);
    return 2;
  }
  const std::vector<int> sizes = ReadNumbers(file, 2);
  const Side proposers(file, sizes[0]), receivers(file, sizes[1]);
  const std::vector<int> capacities = ReadNumbers(file, receivers.size);

  const auto start = std::chrono::steady_clock::now();
  const std::vector<int> partners = proposers.size == receivers.size ? MatchComplete(proposers, receivers)
                                                                     : MatchSparse(proposers, receivers, capacities);
  const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;

  int64_t checksum = 0, number = 0;
  for (const int partner : partners) checksum = (checksum + ++number * (partner + 1)) % 1'000'000'007;
  std::printf("RESULT %.3f %lld\n", elapsed.count(), static_cast<long long>(checksum));
}
