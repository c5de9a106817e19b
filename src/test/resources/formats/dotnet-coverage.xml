<?xml version="1.0" encoding="utf-8"?>
<results><modules><module name="Shop.dll">
  <functions><function name="Add(int)" namespace="Shop" type_name="Cart"><ranges>
    <range source_id="0" start_line="4" end_line="5" covered="partial"/>
    <range source_id="0" start_line="6" end_line="6" covered="no"/>
  </ranges></function></functions>
  <source_files><source_file id="0" path="C:\shop\Größe.cs" checksum_type="SHA1" checksum="DA39A3EE5E6B4B0D3255BFEF95601890AFD80709"/></source_files>
</module></modules></results>
