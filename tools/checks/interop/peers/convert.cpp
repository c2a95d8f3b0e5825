// convert FROM TO: reads one value from stdin, and writes it to stdout in another notation.
#include <iostream>
#include <nlohmann/json.hpp>
#include <sstream>

using nlohmann::json;

static json parse(const std::string& notation, const std::string& input) {
  if (notation == "json") return json::parse(input);
  if (notation == "msgpack") return json::from_msgpack(input);
  if (notation == "ubjson") return json::from_ubjson(input);
  throw std::invalid_argument("cannot read " + notation);
}

static std::string print(const std::string& notation, const json& value) {
  std::string output;
  if (notation == "json") output = value.dump();
  else if (notation == "msgpack") json::to_msgpack(value, output);
  else if (notation == "ubjson") json::to_ubjson(value, output);
  else if (notation == "ubjson-counted") json::to_ubjson(value, output, true);
  else if (notation == "ubjson-typed") json::to_ubjson(value, output, true, true);
  else throw std::invalid_argument("cannot write " + notation);
  return output;
}

int main(int argc, char** argv) {
  try {
    if (argc != 3) throw std::invalid_argument("usage: convert FROM TO");
    std::ios::sync_with_stdio(false);
    std::ostringstream input;
    input << std::cin.rdbuf();
    std::cout << print(argv[2], parse(argv[1], input.str()));
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
