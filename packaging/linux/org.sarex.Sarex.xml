<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sarex">
    <comment>Sarex project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.sarex.Sarex"/>
    <glob pattern="*.sarex"/>
  </mime-type>
</mime-info>
