<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sarex.Sarex</id>
  <name>Sarex</name>
  <summary>SAR test exclusion letters for FCC filings</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Sarex shows whether a radio product is excluded from SAR testing under FCC KDB 447498. Enter or import its
      radios, modes and channels, see the verdict as you type, and export a signed letter.
    </p>
  </description>
  <launchable type="desktop-id">org.sarex.Sarex.desktop</launchable>
  <provides>
    <binary>sarex</binary>
    <binary>sarex-cli</binary>
    <mediatype>application/x-sarex</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-24"/>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
