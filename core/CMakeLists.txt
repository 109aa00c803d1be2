sarex_layer(sarex_engine units device rules assessment)
target_precompile_headers(sarex_engine PRIVATE <algorithm> <cmath> <memory> <optional> <string> <variant> <vector>)
