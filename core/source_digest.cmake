# Writes OUTPUT, a C++ file that holds one digest of all the files in SOURCES.
set(digest "")
foreach(source IN LISTS SOURCES)
    file(SHA256 ${source} own)
    string(SHA256 digest "${digest}${own}")
endforeach()
file(WRITE ${OUTPUT} "#include \"core/pdf/source_digest.h\"\nconst char* const sarex::sourceDigest = \"${digest}\";\n")
