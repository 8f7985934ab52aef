---
ID: "e82d4d9d-57f9-579e-8e43-9660c27a5f41"
Parent: "44a6a66c-1899-581b-8317-4c2c1a9e9e23"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Home/Guided walks/Data/Routes/Ridge/Teaser
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 880
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{A25E2078-4E36-5248-8118-382912F098D1}" />
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="شاهد كوخ التل" linktype="internal" id="{661C6697-7B8E-5861-8AE7-F382A2C720AA}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: الغابة كلها في نظرة
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: ساعة من الصعود إلى أوسع إطلالة عندنا. وفي الشتاء نعيرك أحذية للثلج.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Se Åshytten" linktype="internal" id="{661C6697-7B8E-5861-8AE7-F382A2C720AA}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Hele skoven på én gang
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: En times stigning for den længste udsigt, vi har. Om vinteren låner vi snesko ud.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="See Ridge Cabin" linktype="internal" id="{661C6697-7B8E-5861-8AE7-F382A2C720AA}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: The whole forest at once
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: An hour of climbing for the longest view we have. In winter we lend out snowshoes.
