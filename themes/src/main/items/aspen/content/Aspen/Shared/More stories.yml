---
ID: "f4f2eebd-c81a-5b31-a3ea-79ad8642926b"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Path: /sitecore/content/Aspen/Shared/More stories
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 300
- ID: "e1079547-0ea5-5af1-a150-67ee1c2a88e9"
  Hint: Pages
  Type: Treelist
  Value: |
    {0766B364-9D60-5DE1-A498-52811B6FDBD3}
    {6222C1BB-4FA7-526A-B755-1B55B744DC78}
    {0F3123E2-98D2-5004-8AF0-BD35F3158466}
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="كل الحكايات" linktype="internal" id="{AA8B69E3-2BC9-5454-B0CA-7608F8B3A1F2}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: المزيد من المدونة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="Alle historier" linktype="internal" id="{AA8B69E3-2BC9-5454-B0CA-7608F8B3A1F2}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: Mere fra dagbogen
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="All stories" linktype="internal" id="{AA8B69E3-2BC9-5454-B0CA-7608F8B3A1F2}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: More from the journal
