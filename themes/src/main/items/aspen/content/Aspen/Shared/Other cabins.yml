---
ID: "d01d9486-5d63-513b-8dc9-7bdb6bc0ec36"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Path: /sitecore/content/Aspen/Shared/Other cabins
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 400
- ID: "e1079547-0ea5-5af1-a150-67ee1c2a88e9"
  Hint: Pages
  Type: Treelist
  Value: |
    {4ACF551F-C009-5D32-9E92-2D7B28B51760}
    {264968ED-89C1-5343-A248-8081753A7365}
    {661C6697-7B8E-5861-8AE7-F382A2C720AA}
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="ما تجده في كل كوخ" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: الأكواخ الأخرى
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="Det har alle hytter" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: De andre hytter
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="What every cabin has" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: The other cabins
