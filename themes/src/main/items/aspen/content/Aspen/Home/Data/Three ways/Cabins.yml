---
ID: "3513e086-8126-5526-8259-0c8b4a046085"
Parent: "a42483ac-2783-5d10-92a1-89fd74f2aaeb"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Home/Data/Three ways/Cabins
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{FBD1BDFA-FDED-5F9B-8007-2FC3D510B275}" />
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
        <link text="شاهد الأكواخ الثلاثة" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: أكواخ عند البحيرة
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: موقد وشرفة ولا جيران. بُنيت من أشجار نمت على مرأى من الباب.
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
        <link text="Se alle tre" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Hytter ved søen
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Brændeovn, terrasse og ingen naboer. Bygget af træer, der voksede lige uden for døren.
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
        <link text="See all three" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Cabins by the lake
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: A stove, a deck and no neighbours. Built from trees that grew within sight of the door.
