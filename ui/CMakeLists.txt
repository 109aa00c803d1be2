sarex_layer(sarex_ui look document sheets panels dialogs window)
set_target_properties(sarex_ui PROPERTIES AUTOMOC ON)
target_link_libraries(sarex_ui PUBLIC sarex_core Qt6::Widgets Qt6::PrintSupport)
target_precompile_headers(sarex_ui PRIVATE <QtWidgets> <functional> <variant>)
